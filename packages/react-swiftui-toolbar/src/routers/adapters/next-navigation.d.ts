// What the adapter uses, so that building the package needs no copy of Next.
// The integration tests run it against the real one.
declare module "next/navigation.js" {
  export function usePathname(): string | null;
  export function useSelectedLayoutSegments(): string[] | null;
  export function useRouter(): { replace: (href: string) => void };
}
