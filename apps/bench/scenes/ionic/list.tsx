import {
  IonApp,
  IonContent,
  IonItem,
  IonItemOption,
  IonItemOptions,
  IonItemSliding,
  IonLabel,
  IonList,
  IonPage,
} from "@ionic/react";
import { offerRows } from "../shared/rows.ts";
import "./setup.ts";

offerRows(
  (list) => (
    <IonApp>
      <IonPage>
        <IonContent>{list}</IonContent>
      </IonPage>
    </IonApp>
  ),
  (titles) => (
    <IonList>
      {titles.map((title) => (
        <IonItemSliding key={title}>
          <IonItem>
            <IonLabel>{title}</IonLabel>
          </IonItem>
          <IonItemOptions>
            <IonItemOption>Archive</IonItemOption>
            <IonItemOption color="danger">Delete</IonItemOption>
          </IonItemOptions>
        </IonItemSliding>
      ))}
    </IonList>
  ),
);
