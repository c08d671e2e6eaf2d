mod against_brute_force;
mod blocking;
mod connections;
mod instructions;
mod matching;
mod settling;
