import { show } from "../shared/show.ts";
import { Inbox } from "./Inbox.tsx";

show(<Inbox />);
