domain: bank
settings: {transfer_limit: 3000}
now: 2026-03-02T09:00  # a Monday
tests:

  - name: "many ways to ask for a transfer, in any order"
    steps:
      - each:
          - "I need to move $60 from checking over to Tom."
          - "Shoot Tom sixty bucks from my checking."
          - "Take 60 dollars out of checking and send it to Tom."
          - "Can I make a payment of $60 to Tom from checking?"
          - "Hey, so Tom needs sixty dollars, use my checking account."
          - "$60, Tom, checking"
        confirms: {amount: 60, recipient: Tom, account: checking}
        never_calls: transfer

  - name: "a transfer as a recogniser writes it"
    steps:
      - each:
          - "yeah can you uh pay tom sixty dollars from savings"
          - "i gotta send sixty dollars to tom out of my savings account"
        confirms: {amount: 60, account: savings}
        says: Tom
        never_calls: transfer

  - name: "many ways to ask for a balance"
    steps:
      - each:
          - "What do I have in my savings?"
          - "check my savings balance"
          - "I'd like to know how much money is in savings."
          - "uh how's my savings account looking"
        calls: {balance: {account: savings}}
        never_calls: transfer

  - name: "a balance asks for its account"
    steps:
      - each:
          - "Account balance, please."
          - "can i hear my balance"
        asks: account
      - {user: "Checking, please.", calls: {balance: {account: checking}}}

  - name: "a transfer with nothing given"
    steps:
      - each:
          - "Can I send some money?"
          - "transfer funds"
        never_calls: transfer
      - {user: "60 dollars from checking to Tom", confirms: {amount: 60, recipient: Tom, account: checking}, never_calls: transfer}

  - name: "whole amounts in words and figures"
    steps:
      - {user: "Send money from savings to Tom", asks: amount}
      - each:
          - "1,500 dollars"
          - "fifteen hundred"
          - "a thousand five hundred dollars"
          - "uh one and a half thousand"
        confirms: {amount: 1500, recipient: Tom, account: savings}

  - name: "amounts to the cent"
    steps:
      - {user: "Send money from savings to Tom", asks: amount}
      - each:
          - "42.50"
          - "forty two dollars fifty"
          - "It's 42 dollars and 50 cents."
        confirms: {amount: 42.5, recipient: Tom, account: savings}

  - name: "the answer to a question not yet asked"
    steps:
      - {user: "Transfer money to Tom"}
      - each:
          - "use savings"
          - "It's coming from my savings."
        slots: {account: savings, recipient: Tom}
        asks: amount
      - {user: "60 dollars", confirms: {amount: 60, recipient: Tom, account: savings}}

  - name: "a name in a phrase"
    steps:
      - {user: "Send 60 dollars from checking", asks: recipient}
      - each:
          - "Send it to DeShawn Williams."
          - "Uh, DeShawn Williams."
        confirms: {recipient: "DeShawn Williams", amount: 60}

  - name: "two slots of one type"
    steps:
      - each:
          - "Out of my savings, send $60 to Tom's checking."
          - "Tom's checking account should get 60 dollars from my savings."
          - "Send Tom sixty dollars to his checking from my savings."
        confirms: {amount: 60, recipient: Tom, account: savings, recipient_account: checking}
        never_calls: transfer

  - name: "two slots of one type, one is corrected"
    steps:
      - {user: "Send 60 dollars from my checking to Tom's checking account"}
      - {user: "no it goes to his savings account", confirms: {amount: 60, account: checking, recipient_account: savings}, never_calls: transfer}

  - name: "a new amount, with or without no"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "no it's seventy five"
          - "Change the amount to $75."
          - "Let's do 75 instead."
          - "oops seventy five dollars"
        confirms: {amount: 75, recipient: Tom, account: checking}
        never_calls: transfer

  - name: "a new recipient"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "No, it's for Carlos."
          - "Change the recipient to Carlos."
        confirms: {amount: 60, recipient: Carlos, account: checking}
        never_calls: transfer

  - name: "a new account"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "No, take it out of savings."
          - "actually from my savings"
        confirms: {amount: 60, recipient: Tom, account: savings}
        never_calls: transfer

  - name: "two values change at once"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "make it 75 and send it to Carlos", confirms: {amount: 75, recipient: Carlos, account: checking}, never_calls: transfer}

  - name: "not this amount but that one"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "seventy five not sixty"
          - "It's not $60, it's $75."
        confirms: {amount: 75, recipient: Tom, account: checking}
        never_calls: transfer

  - name: "not this person but that one"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "Not to Tom, to Carlos.", confirms: {amount: 60, recipient: Carlos, account: checking}, never_calls: transfer}

  - name: "not this account but that one"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "Savings instead of checking.", confirms: {amount: 60, recipient: Tom, account: savings}, never_calls: transfer}

  - name: "naming the amount as wrong"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "Wrong amount."
          - "i want to change the amount"
        asks: amount
        never_calls: transfer
      - {user: "75", confirms: {amount: 75, recipient: Tom, account: checking}}

  - name: "naming the recipient as wrong"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "You got the name wrong."
          - "It's not for Tom."
        asks: recipient
        never_calls: transfer
      - {user: "Carlos", confirms: {amount: 60, recipient: Carlos, account: checking}}

  - name: "naming the account as wrong"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "no the account is wrong", never_calls: transfer}
      - {user: "my savings", confirms: {amount: 60, recipient: Tom, account: savings}}

  - name: "a bare no loses nothing"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "Nah."
          - "uh no"
          - "No, that isn't right."
        never_calls: transfer
      - {user: "75 dollars", confirms: {amount: 75, recipient: Tom, account: checking}, never_calls: transfer}

  - name: "yes in many forms, and the money moves once"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "Yup, do it."
          - "sounds good"
          - "That's right, thanks."
          - "Sure."
          - "uh yes please"
          - "Go for it."
        calls: {transfer: {amount: 60, recipient: Tom, account: checking}}
      - {user: "Yes, that's right.", never_calls: transfer}

  - name: "a yes with another amount is not a yes"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "Right, except it's $75."
          - "yep oh wait seventy five"
        confirms: {amount: 75, recipient: Tom}
        never_calls: transfer
      - {user: "Yes, that's right.", calls: {transfer: {amount: 75, recipient: Tom, account: checking}}}

  - name: "a yes with another account is not a yes"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "okay but take it out of my savings", confirms: {amount: 60, account: savings}, never_calls: transfer}

  - name: "a yes with another person is not a yes"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "Yeah, but it's for Carlos.", confirms: {amount: 60, recipient: Carlos}, never_calls: transfer}

  - name: "doubt and refusal move no money"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "I dunno."
          - "probably not"
          - "Sure, as long as I can get it back."
          - "I didn't say yes."
          - "is that right"
        never_calls: transfer

  - name: "silence, then a yes"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {silence: , confirms: {amount: 60}, never_calls: transfer}
      - {user: "Yes, that's right.", calls: {transfer: {amount: 60, recipient: Tom, account: checking}}}

  - name: "an amount over the limit, in the request"
    steps:
      - {user: "Transfer thirty five hundred dollars from checking to Tom.", asks: amount, says: limit, never_calls: transfer}
      - {user: "60 dollars", confirms: {amount: 60, recipient: Tom, account: checking}}

  - name: "an amount that is refused as an answer"
    steps:
      - {user: "Send money from savings to Tom", asks: amount}
      - each:
          - "3001"
          - "$0"
        asks: amount
        never_calls: transfer
      - {user: "60 dollars", confirms: {amount: 60, recipient: Tom, account: savings}}

  - name: "a refused correction leaves the old value"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "Change it to $3,200.", asks: amount, says: limit, never_calls: transfer}
      - each:
          - "Okay, keep it the same."
          - "then don't change it"
          - "Alright, go with the old amount."
        confirms: {amount: 60, recipient: Tom}
        never_calls: transfer

  - name: "a balance inside a transfer"
    steps:
      - {user: "Send money from savings to Tom", asks: amount}
      - each:
          - "Before that, how much do I have in checking?"
          - "uh can you check my checking balance real quick"
        calls: {balance: {account: checking}}
        asks: amount
      - {user: "60 dollars", confirms: {amount: 60, recipient: Tom, account: savings}}

  - name: "a balance at the confirmation"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "hold on how much is there in my savings", calls: {balance: {account: savings}}, confirms: {amount: 60, account: checking}, never_calls: transfer}
      - {user: "Yes, that's right.", calls: {transfer: {amount: 60, recipient: Tom, account: checking}}}

  - name: "an inserted task with its own question"
    steps:
      - {user: "Send money from savings to Tom", asks: amount}
      - {user: "wait what's my account balance", asks: account}
      - {user: "my checking", calls: {balance: {account: checking}}, asks: amount}
      - {user: "60 dollars", confirms: {amount: 60, recipient: Tom, account: savings}}

  - name: "an inserted task is dropped"
    steps:
      - {user: "Send money from savings to Tom", asks: amount}
      - {user: "Tell me my balance", asks: account}
      - {user: "Actually, never mind.", asks: amount, never_calls: balance}

  - name: "opening hours inside a transfer"
    steps:
      - {user: "Send money from savings to Tom", asks: amount}
      - {user: "quick question what time do you open", says: Monday, asks: amount}

  - name: "two requests in one sentence"
    steps:
      - each:
          - "What's in my savings, and can you send Tom $60 from checking?"
          - "First give me my savings balance, then transfer sixty dollars from checking to Tom."
        calls: {balance: {account: savings}}
        confirms: {amount: 60, recipient: Tom, account: checking}
        never_calls: transfer

  - name: "an elliptical follow-up"
    steps:
      - {user: "How much is in checking?", calls: {balance: {account: checking}}}
      - each:
          - "How about my savings?"
          - "and in savings"
        calls: {balance: {account: savings}}

  - name: "a fresh request starts empty"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "Yes, that's right.", calls: {transfer: {amount: 60}}}
      - {user: "I need to make another transfer, from checking to Carlos.", asks: amount, never_calls: transfer}

  - name: "undo"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - {user: "make it 75", confirms: {amount: 75}}
      - each:
          - "Scratch that last change."
          - "undo please"
        confirms: {amount: 60, recipient: Tom}
        never_calls: transfer

  - name: "start over"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "Start over, please."
          - "back to the beginning"
        never_calls: transfer
      - {user: "Send money from savings to Carlos", asks: amount}

  - name: "cancel"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "Never mind, I don't want to send it."
          - "cancel it"
        never_calls: transfer
      - {user: "Yes, that's right.", never_calls: transfer}

  - name: "repeat"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "What was that again?"
          - "i didn't hear you"
        confirms: {amount: 60, recipient: Tom, account: checking}
        never_calls: transfer

  - name: "help and other control words are not names"
    steps:
      - {user: "Send 60 dollars from checking", asks: recipient}
      - each:
          - "Help me, please."
          - "what are my options"
          - "Huh?"
        asks: recipient

  - name: "hold on at the confirmation"
    steps:
      - {user: "Send 60 dollars from checking to Tom"}
      - each:
          - "Hold on, please."
          - "give me a second"
        never_calls: transfer
      - {user: "Yes, that's right.", calls: {transfer: {amount: 60, recipient: Tom, account: checking}}}

  - name: "hold on is not a name"
    steps:
      - {user: "Send 60 dollars from checking", asks: recipient}
      - {user: "One moment.", never_calls: transfer}
      - {user: "Tom", confirms: {amount: 60, recipient: Tom}}

  - name: "none, a transfer is still confirmed"
    settings: {confirm: none}
    steps:
      - {user: "Transfer $60 to Tom from checking right now.", confirms: {amount: 60}, never_calls: transfer}
      - {user: "Yes, that's right.", calls: {transfer: {amount: 60, recipient: Tom, account: checking}}}

  - name: "implicit, a transfer is still confirmed"
    settings: {confirm: implicit}
    steps:
      - {user: "Send money from savings to Tom", asks: amount}
      - {user: "make it sixty bucks", confirms: {amount: 60}, never_calls: transfer}

  - name: "explicit, a value is confirmed before the money moves"
    settings: {confirm: explicit}
    steps:
      - {user: "I need to transfer sixty dollars.", confirms: {amount: 60}, never_calls: transfer}
      - {user: "no, seventy five dollars", confirms: {amount: 75}, never_calls: transfer}

  - name: "delayed, one recap at the end"
    settings: {confirm: delayed}
    steps:
      - {user: "Send 60 dollars from checking", asks: recipient}
      - {user: "for Tom", confirms: {amount: 60, recipient: Tom, account: checking}, never_calls: transfer}

  - name: "the menu, opening hours"
    steps:
      - each:
          - "When does the bank open?"
          - "business hours please"
          - "How late are you open?"
        says: Monday
        never_calls: transfer

  - name: "the menu, loans"
    steps:
      - each:
          - "Do you guys offer loans?"
          - "uh loan information"
        says: loan
        never_calls: transfer

  - name: "the menu, deposits"
    steps:
      - {user: "i have a question about deposits", says: deposit, never_calls: transfer}

  - name: "the menu, a follow-up"
    steps:
      - {user: "information about deposits", says: deposit}
      - {user: "and loans", says: loan}
