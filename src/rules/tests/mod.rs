mod against_brute_force;
mod blocking;
mod instructions;
mod matching;
mod settling;
