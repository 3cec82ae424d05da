const MINUTE = 60_000;

export const EARLIER_GLASSES = [310, 205, 130, 45].map((minutes) => Date.now() - minutes * MINUTE);

export const clock = new Intl.DateTimeFormat("en", { timeStyle: "short" });
