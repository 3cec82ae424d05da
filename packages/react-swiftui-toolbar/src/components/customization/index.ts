export type {
  CustomizationEntry,
  ToolbarCustomization,
} from "../../resolver/customization-format.js";
