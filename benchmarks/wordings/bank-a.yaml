domain: bank
settings: {transfer_limit: 3000}
now: 2026-03-02T09:00  # a Monday
tests:

  - name: "many ways to ask for a transfer, in any order"
    steps:
      - each:
          - "Could you transfer $80 from my checking account to Priya, please?"
          - "Pay Priya eighty dollars out of checking."
          - "From checking, 80 dollars to Priya."
          - "I'd like to wire Priya 80 bucks from my checking."
          - "Hi, I owe Priya $80, can you send it from checking?"
          - "To Priya, from checking, eighty dollars."
        confirms: {amount: 80, recipient: Priya, account: checking}
        never_calls: transfer

  - name: "a transfer as a recogniser writes it"
    steps:
      - each:
          - "um send eighty dollars to priya from uh savings"
          - "i wanna transfer eighty bucks from my savings to priya please"
        confirms: {amount: 80, account: savings}
        says: Priya
        never_calls: transfer

  - name: "many ways to ask for a balance"
    steps:
      - each:
          - "How much have I got in savings?"
          - "savings balance please"
          - "Could you check what's left in my savings account?"
          - "um what's the balance on my savings"
        calls: {balance: {account: savings}}
        never_calls: transfer

  - name: "a balance asks for its account"
    steps:
      - each:
          - "I'd like to check my balance."
          - "how much money have i got"
        asks: account
      - {user: "the checking one", calls: {balance: {account: checking}}}

  - name: "a transfer with nothing given"
    steps:
      - each:
          - "I'd like to make a transfer."
          - "i need to pay someone"
        never_calls: transfer
      - {user: "80 dollars to Priya from checking", confirms: {amount: 80, recipient: Priya, account: checking}, never_calls: transfer}

  - name: "whole amounts in words and figures"
    steps:
      - {user: "Send money from savings to Priya", asks: amount}
      - each:
          - "$1,200"
          - "twelve hundred dollars"
          - "one thousand two hundred"
          - "um let's say 1200 bucks"
        confirms: {amount: 1200, recipient: Priya, account: savings}

  - name: "amounts to the cent"
    steps:
      - {user: "Send money from savings to Priya", asks: amount}
      - each:
          - "$19.99"
          - "nineteen dollars and ninety nine cents"
          - "19 dollars 99"
        confirms: {amount: 19.99, recipient: Priya, account: savings}

  - name: "the answer to a question not yet asked"
    steps:
      - {user: "Send money to Priya"}
      - each:
          - "take it from savings"
          - "Out of my savings account."
        slots: {account: savings, recipient: Priya}
        asks: amount
      - {user: "80 dollars", confirms: {amount: 80, recipient: Priya, account: savings}}

  - name: "a name in a phrase"
    steps:
      - {user: "Send 80 dollars from checking", asks: recipient}
      - each:
          - "It's for Siobhan McCarthy."
          - "To Siobhan McCarthy, please."
        confirms: {recipient: "Siobhan McCarthy", amount: 80}

  - name: "two slots of one type"
    steps:
      - each:
          - "Transfer $80 from my savings to Priya's checking account."
          - "Put 80 dollars in Priya's checking, and take it from my savings."
          - "Into Priya's checking account, from my savings, eighty dollars."
        confirms: {amount: 80, recipient: Priya, account: savings, recipient_account: checking}
        never_calls: transfer

  - name: "two slots of one type, one is corrected"
    steps:
      - {user: "Send 80 dollars from my checking to Priya's checking account"}
      - {user: "No, into her savings.", confirms: {amount: 80, account: checking, recipient_account: savings}, never_calls: transfer}

  - name: "a new amount, with or without no"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "No, ninety."
          - "actually make that 90 dollars"
          - "Sorry, I meant $90."
          - "Can you bump it up to ninety?"
        confirms: {amount: 90, recipient: Priya, account: checking}
        never_calls: transfer

  - name: "a new recipient"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "No, to Daniel."
          - "Actually, send it to Daniel instead."
        confirms: {amount: 80, recipient: Daniel, account: checking}
        never_calls: transfer

  - name: "a new account"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "no from savings"
          - "Use my savings account instead."
        confirms: {amount: 80, recipient: Priya, account: savings}
        never_calls: transfer

  - name: "two values change at once"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "No, $90 to Daniel.", confirms: {amount: 90, recipient: Daniel, account: checking}, never_calls: transfer}

  - name: "not this amount but that one"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Not eighty, ninety."
          - "90 dollars instead of 80"
        confirms: {amount: 90, recipient: Priya, account: checking}
        never_calls: transfer

  - name: "not this person but that one"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "Daniel, not Priya.", confirms: {amount: 80, recipient: Daniel, account: checking}, never_calls: transfer}

  - name: "not this account but that one"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "not from checking but from savings", confirms: {amount: 80, recipient: Priya, account: savings}, never_calls: transfer}

  - name: "naming the amount as wrong"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "The amount's wrong."
          - "no not eighty dollars"
        asks: amount
        never_calls: transfer
      - {user: "90", confirms: {amount: 90, recipient: Priya, account: checking}}

  - name: "naming the recipient as wrong"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Wrong person."
          - "No, not Priya."
        asks: recipient
        never_calls: transfer
      - {user: "Daniel", confirms: {amount: 80, recipient: Daniel, account: checking}}

  - name: "naming the account as wrong"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "That's the wrong account.", never_calls: transfer}
      - {user: "from savings", confirms: {amount: 80, recipient: Priya, account: savings}}

  - name: "a bare no loses nothing"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Nope."
          - "no that's incorrect"
          - "That's not what I said."
        never_calls: transfer
      - {user: "90 dollars", confirms: {amount: 90, recipient: Priya, account: checking}, never_calls: transfer}

  - name: "yes in many forms, and the money moves once"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Yes, go ahead."
          - "yep"
          - "That's correct."
          - "Please do."
          - "yeah send it"
          - "Confirmed."
        calls: {transfer: {amount: 80, recipient: Priya, account: checking}}
      - {user: "Yes, please.", never_calls: transfer}

  - name: "a yes with another amount is not a yes"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Yes, only make it ninety."
          - "yeah actually 90"
        confirms: {amount: 90, recipient: Priya}
        never_calls: transfer
      - {user: "Yes, please.", calls: {transfer: {amount: 90, recipient: Priya, account: checking}}}

  - name: "a yes with another account is not a yes"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "Yes, but from savings.", confirms: {amount: 80, account: savings}, never_calls: transfer}

  - name: "a yes with another person is not a yes"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "Okay, but to Daniel.", confirms: {amount: 80, recipient: Daniel}, never_calls: transfer}

  - name: "doubt and refusal move no money"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Hmm, maybe."
          - "i don't think so"
          - "Yes, if there's no fee."
          - "Don't send it yet."
          - "should i"
        never_calls: transfer

  - name: "silence, then a yes"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {silence: , confirms: {amount: 80}, never_calls: transfer}
      - {user: "Yes, please.", calls: {transfer: {amount: 80, recipient: Priya, account: checking}}}

  - name: "an amount over the limit, in the request"
    steps:
      - {user: "Send $5,000 to Priya from checking.", asks: amount, says: limit, never_calls: transfer}
      - {user: "80 dollars", confirms: {amount: 80, recipient: Priya, account: checking}}

  - name: "an amount that is refused as an answer"
    steps:
      - {user: "Send money from savings to Priya", asks: amount}
      - each:
          - "ten thousand dollars"
          - "zero"
        asks: amount
        never_calls: transfer
      - {user: "80 dollars", confirms: {amount: 80, recipient: Priya, account: savings}}

  - name: "a refused correction leaves the old value"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "no, 6000 dollars", asks: amount, says: limit, never_calls: transfer}
      - each:
          - "Oh, keep the original amount then."
          - "fine leave it"
          - "Just stick with what I had."
        confirms: {amount: 80, recipient: Priya}
        never_calls: transfer

  - name: "a balance inside a transfer"
    steps:
      - {user: "Send money from savings to Priya", asks: amount}
      - each:
          - "Hang on, what's my checking balance?"
          - "first tell me how much i've got in checking"
        calls: {balance: {account: checking}}
        asks: amount
      - {user: "80 dollars", confirms: {amount: 80, recipient: Priya, account: savings}}

  - name: "a balance at the confirmation"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "Wait, what have I got in savings?", calls: {balance: {account: savings}}, confirms: {amount: 80, account: checking}, never_calls: transfer}
      - {user: "Yes, please.", calls: {transfer: {amount: 80, recipient: Priya, account: checking}}}

  - name: "an inserted task with its own question"
    steps:
      - {user: "Send money from savings to Priya", asks: amount}
      - {user: "Can I check my balance first?", asks: account}
      - {user: "checking", calls: {balance: {account: checking}}, asks: amount}
      - {user: "80 dollars", confirms: {amount: 80, recipient: Priya, account: savings}}

  - name: "an inserted task is dropped"
    steps:
      - {user: "Send money from savings to Priya", asks: amount}
      - {user: "Check my balance", asks: account}
      - {user: "oh forget that", asks: amount, never_calls: balance}

  - name: "opening hours inside a transfer"
    steps:
      - {user: "Send money from savings to Priya", asks: amount}
      - {user: "By the way, what are your opening hours?", says: Monday, asks: amount}

  - name: "two requests in one sentence"
    steps:
      - each:
          - "Check my savings balance and pay Priya $80 from checking."
          - "How much is in savings? Also, send 80 dollars from checking to Priya."
        calls: {balance: {account: savings}}
        confirms: {amount: 80, recipient: Priya, account: checking}
        never_calls: transfer

  - name: "an elliptical follow-up"
    steps:
      - {user: "What's my checking balance?", calls: {balance: {account: checking}}}
      - each:
          - "And savings?"
          - "what about the savings account"
        calls: {balance: {account: savings}}

  - name: "a fresh request starts empty"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "Yes, please.", calls: {transfer: {amount: 80}}}
      - {user: "Now I want to send money to Daniel from checking.", asks: amount, never_calls: transfer}

  - name: "undo"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - {user: "make it 90", confirms: {amount: 90}}
      - each:
          - "Undo the last thing."
          - "go back one"
        confirms: {amount: 80, recipient: Priya}
        never_calls: transfer

  - name: "start over"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Can we start again?"
          - "let's begin from scratch"
        never_calls: transfer
      - {user: "Send money from savings to Daniel", asks: amount}

  - name: "cancel"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Cancel the transfer."
          - "forget the whole thing"
        never_calls: transfer
      - {user: "Yes, please.", never_calls: transfer}

  - name: "repeat"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Sorry, say again?"
          - "could you repeat that"
        confirms: {amount: 80, recipient: Priya, account: checking}
        never_calls: transfer

  - name: "help and other control words are not names"
    steps:
      - {user: "Send 80 dollars from checking", asks: recipient}
      - each:
          - "I need help"
          - "what do i say"
          - "Pardon?"
        asks: recipient

  - name: "hold on at the confirmation"
    steps:
      - {user: "Send 80 dollars from checking to Priya"}
      - each:
          - "Hang on a minute."
          - "one sec"
        never_calls: transfer
      - {user: "Yes, please.", calls: {transfer: {amount: 80, recipient: Priya, account: checking}}}

  - name: "hold on is not a name"
    steps:
      - {user: "Send 80 dollars from checking", asks: recipient}
      - {user: "just a second", never_calls: transfer}
      - {user: "Priya", confirms: {amount: 80, recipient: Priya}}

  - name: "none, a transfer is still confirmed"
    settings: {confirm: none}
    steps:
      - {user: "Just send Priya $80 from checking.", confirms: {amount: 80}, never_calls: transfer}
      - {user: "Yes, please.", calls: {transfer: {amount: 80, recipient: Priya, account: checking}}}

  - name: "implicit, a transfer is still confirmed"
    settings: {confirm: implicit}
    steps:
      - {user: "Send money from savings to Priya", asks: amount}
      - {user: "eighty dollars please", confirms: {amount: 80}, never_calls: transfer}

  - name: "explicit, a value is confirmed before the money moves"
    settings: {confirm: explicit}
    steps:
      - {user: "I want to send $80.", confirms: {amount: 80}, never_calls: transfer}
      - {user: "no, ninety dollars", confirms: {amount: 90}, never_calls: transfer}

  - name: "delayed, one recap at the end"
    settings: {confirm: delayed}
    steps:
      - {user: "Send 80 dollars from checking", asks: recipient}
      - {user: "to Priya", confirms: {amount: 80, recipient: Priya, account: checking}, never_calls: transfer}

  - name: "the menu, opening hours"
    steps:
      - each:
          - "What are your hours?"
          - "what time do you shut"
          - "Are you open on Saturdays?"
        says: Monday
        never_calls: transfer

  - name: "the menu, loans"
    steps:
      - each:
          - "Tell me about your loans."
          - "i'm thinking of borrowing some money"
        says: loan
        never_calls: transfer

  - name: "the menu, deposits"
    steps:
      - {user: "What can you tell me about deposits?", says: deposit, never_calls: transfer}

  - name: "the menu, a follow-up"
    steps:
      - {user: "information on deposits", says: deposit}
      - {user: "What about loans?", says: loan}
