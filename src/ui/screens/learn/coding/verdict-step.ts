/** A step beyond any message's last, which the player reads as its last. A change to the channel goes there, to show what it did. */
export const VERDICT_STEP = 9999;
