import Framework7React from "framework7-react";
import "framework7/css";
import Framework7 from "framework7/lite";

// eslint-disable-next-line react-hooks/rules-of-hooks -- This `use` installs a plug-in.
Framework7.use(Framework7React);
