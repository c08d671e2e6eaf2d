person Shady_merchant, he, dealer, crooked, Might 20, fence
  His coat clinks. He buys from anybody, never shuts, and has never been in the same town twice.
  brief: ready to leave
  talk:
    | 'Buying, selling, forgetting where I got it,' he says. 'The full service.'
    | 'Wanted, are you? No? Well, you're young.'
