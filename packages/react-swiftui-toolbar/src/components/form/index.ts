export { Form, type FormProps } from "./Form.js";
export { LabeledContent, type LabeledContentProps } from "./LabeledContent.js";
export { TextEditor, type TextEditorProps } from "./TextEditor.js";
export { TextField, type TextFieldProps } from "./TextField.js";
