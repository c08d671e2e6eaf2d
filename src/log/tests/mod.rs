mod altered;
mod files;
mod play;
mod reference;
