import { IonApp, IonItem, IonList, IonModal, IonPopover } from "@ionic/react";
import { SheetContent } from "../shared/content.tsx";
import { show } from "../shared/show.ts";
import { MENU_ROWS } from "../shared/words.ts";
import { Inbox } from "./Inbox.tsx";

show(
  <IonApp>
    <Inbox />
    <IonPopover trigger="sort" dismissOnSelect>
      <IonList>
        {MENU_ROWS.map((row) => (
          <IonItem key={row} button detail={false}>
            {row}
          </IonItem>
        ))}
      </IonList>
    </IonPopover>
    <IonModal trigger="compose" breakpoints={[0, 0.9]} initialBreakpoint={0.9}>
      <SheetContent />
    </IonModal>
  </IonApp>,
);
