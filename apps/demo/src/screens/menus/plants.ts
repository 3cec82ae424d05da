export interface Plant {
  name: string;
  species: string;
  price: string;
  light: string;
  water: string;
}

export interface WishList {
  id: string;
  name: string;
  plants: Plant[];
}

export interface Order {
  plant: Plant;
  status: "open" | "delivered";
}

const plant = (
  name: string,
  species: string,
  price: string,
  light: string,
  water: string,
): Plant => ({ name, species, price, light, water });

const basil = plant("Basil", "Ocimum basilicum", "$4", "Full sun", "Every day");

export const WISH_LISTS: WishList[] = [
  {
    id: "living-room",
    name: "Living Room",
    plants: [
      plant("Monstera", "Monstera deliciosa", "$38", "Bright shade", "Every week"),
      plant("Rubber Fig", "Ficus elastica", "$29", "Bright shade", "Every week"),
      plant("Snake Plant", "Dracaena trifasciata", "$22", "Any", "Every month"),
      plant("Golden Pothos", "Epipremnum aureum", "$14", "Shade", "Every week"),
      plant("Jade Plant", "Crassula ovata", "$16", "Full sun", "Every month"),
    ],
  },
  {
    id: "balcony",
    name: "Balcony",
    plants: [
      plant("Lavender", "Lavandula angustifolia", "$9", "Full sun", "Every week"),
      plant("Olive Tree", "Olea europaea", "$64", "Full sun", "Every week"),
      basil,
    ],
  },
];

export const PAST_ORDERS: Order[] = [{ plant: basil, status: "delivered" }];
