export interface Message {
  sender: string;
  subject: string;
}

export const MESSAGES: Message[] = [
  { sender: "Field Notes", subject: "The ridge path is open again" },
  { sender: "Book Club", subject: "Vote for what we read in March" },
  { sender: "City Library", subject: "Two loans are due on Friday" },
  { sender: "Print Studio", subject: "Your posters are ready" },
  { sender: "Garden Share", subject: "Spare tomato seedlings, anyone?" },
  { sender: "Night Train", subject: "Coach 7, berth 42, platform 3" },
  { sender: "Harbour Swim", subject: "Water is 14° and rising" },
  { sender: "Repair Café", subject: "Your radio plays again" },
  { sender: "Choir", subject: "Rehearsal moves to the small hall" },
  { sender: "Veg Box", subject: "This week: leeks, chard and pears" },
  { sender: "Observatory", subject: "Clear skies for Saturn tonight" },
  { sender: "Cycle Works", subject: "New chain fitted, brakes checked" },
  { sender: "Film Society", subject: "A double bill on Sunday" },
  { sender: "Pottery Class", subject: "Your bowls are out of the kiln" },
  { sender: "Landlord", subject: "The boiler service is booked" },
  { sender: "Museum", subject: "Late opening for members" },
];
