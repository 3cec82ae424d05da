export const TOPICS = ["Route", "Food", "Gear", "Weather"] as const;

export type Topic = (typeof TOPICS)[number];

export interface Message {
  id: number;
  /** Absent from the user's own. */
  sender?: string;
  text: string;
  topic?: Topic;
}

const LINES: [sender: string | undefined, topic: Topic, text: string][] = [
  ["Kaia", "Route", "North ridge on Saturday? It is about five hours there and back."],
  [undefined, "Route", "I'm in. Do we start from the lake or the quarry?"],
  ["Kaia", "Route", "The lake. The quarry path is still closed."],
  ["Omar", "Weather", "Dry until three, then showers from the west."],
  [undefined, "Weather", "So we should be off the top by two."],
  ["Omar", "Gear", "Has anybody a spare pair of poles?"],
  [undefined, "Gear", "Take mine. One of them squeaks."],
  ["Kaia", "Food", "I'll bake flapjacks. Any allergies?"],
  ["Omar", "Food", "Only to raisins, and only on principle."],
  [undefined, "Food", "I'll bring soup in the big flask."],
  ["Kaia", "Gear", "Head torches too, in case we dawdle."],
  ["Omar", "Route", "The first bus gets to the lake at 8:10."],
  [undefined, "Route", "See you at the stop."],
];

export const CONVERSATION: Message[] = LINES.map(([sender, topic, text], id) => ({
  id,
  sender,
  topic,
  text,
}));
