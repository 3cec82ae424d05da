import { type ReactElement, useState } from "react";
import { Button, NavigationStack, NavigationTitle, SafeAreaBar } from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import "./Chat.css";
import { Composer } from "./Composer.js";
import { CONVERSATION, type Topic, TOPICS } from "./conversation.js";
import { Details } from "./Details.js";
import { Transcript } from "./Transcript.js";

export default function Chat(): ReactElement {
  const [messages, setMessages] = useState(CONVERSATION);
  const [topic, setTopic] = useState<Topic>();
  const send = (text: string): void =>
    setMessages([...messages, { id: messages.length, text, topic }]);

  return (
    <NavigationStack>
      <NavigationTitle displayMode="inline" subtitle="Kaia, Omar and you">
        Saturday Hike
      </NavigationTitle>
      <GalleryLink />
      <Details messages={messages} />

      <SafeAreaBar edge="top" className="chat-topics" role="group" aria-label="Topic">
        {[undefined, ...TOPICS].map((each) => (
          <Button
            key={each ?? "all"}
            variant={each === topic ? "prominent" : "glass"}
            aria-pressed={each === topic}
            onClick={() => setTopic(each)}
          >
            {each ?? "All"}
          </Button>
        ))}
      </SafeAreaBar>

      <Transcript messages={messages.filter((message) => !topic || message.topic === topic)} />

      <SafeAreaBar edge="bottom">
        <Composer onSend={send} />
      </SafeAreaBar>
    </NavigationStack>
  );
}
