person Peasant, he, human, principal, Might 16
  He expects the worst, and resents it when it is late.
  brief:
    if Turnip_pulled: gazing into the hole
    else: leaning on a hoe
  talk:
    if Share_paid: 'An honest courier,' he says. 'It'll be hail next.'
    elif Cactus_taken or Share_kept: He looks at you for a long time. 'That's about what I thought,' he says.
    else: 'It'll rain,' he says. 'Or else it won't, which is worse.'
