const DELIVERY_NOTES = [
  (code: number) => `Use the yard behind the building. The gate opens with the code ${code}.`,
  () => 'Deliver before 10:00. After that the street is closed to vans.',
  (code: number) => `Nobody is in on Mondays. Leave the boxes in the locker by the door, code ${code}.`,
  () => 'Ask for the duty manager, who must sign for each box.',
];

export const deliveryNote = (index: number) =>
  DELIVERY_NOTES[index % DELIVERY_NOTES.length]!(1000 + ((index * 4241) % 9000));

const EVERYDAY_MESSAGES = [
  'Could you send a sample of the filter roast with our next order?',
  'Thank you for the quick delivery last week.',
  'Do the paper cups come in a smaller size?',
  'We are closed for a week in April. Please hold any deliveries then.',
  'Is the decaf blend made without solvents?',
  'Can we collect an order at the roastery ourselves?',
  'Our new barista would like to join your next training day.',
  'Please send us your current price list.',
  'How long does an opened bag of espresso keep?',
];

/** By their place in the list. */
const ONE_OFF_MESSAGES: Record<number, string> = {
  31: 'We have moved to Rotterdam. Please change our city in your records.',
  56: 'Your driver left a blue trolley with us. It is in our cellar until someone collects it.',
};

export const messageText = (index: number) =>
  ONE_OFF_MESSAGES[index] ?? EVERYDAY_MESSAGES[(index * 4) % EVERYDAY_MESSAGES.length]!;
