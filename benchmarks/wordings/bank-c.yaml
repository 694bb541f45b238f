domain: bank
settings: {transfer_limit: 3000}
now: 2026-03-02T09:00  # a Monday
tests:

  - name: "many ways to ask for a transfer, in any order"
    steps:
      - each:
          - "Please pay 45 dollars to Helen from my checking account."
          - "Would you mind sending Helen $45 out of my checking?"
          - "Using my checking account, transfer forty-five dollars to Helen."
          - "I'd like $45 sent to Helen from checking."
          - "Good morning, I was hoping to make a transfer to Helen, 45 dollars, from checking."
          - "Checking to Helen, $45 please."
        confirms: {amount: 45, recipient: Helen, account: checking}
        never_calls: transfer

  - name: "a transfer as a recogniser writes it"
    steps:
      - each:
          - "erm i'd like to transfer forty five dollars from savings to helen"
          - "from my savings send helen er forty five dollars"
        confirms: {amount: 45, account: savings}
        says: Helen
        never_calls: transfer

  - name: "many ways to ask for a balance"
    steps:
      - each:
          - "Can you give me the balance of my savings account?"
          - "balance savings"
          - "I was wondering what my savings are at."
          - "er how much money is there in the savings one"
        calls: {balance: {account: savings}}
        never_calls: transfer

  - name: "a balance asks for its account"
    steps:
      - each:
          - "Could I have a balance, please?"
          - "how much is in my account"
        asks: account
      - {user: "erm my checking account", calls: {balance: {account: checking}}}

  - name: "a transfer with nothing given"
    steps:
      - each:
          - "I want to make a payment, please."
          - "erm money transfer"
        never_calls: transfer
      - {user: "to Helen from checking, 45 dollars", confirms: {amount: 45, recipient: Helen, account: checking}, never_calls: transfer}

  - name: "whole amounts in words and figures"
    steps:
      - {user: "Send money from savings to Helen", asks: amount}
      - each:
          - "$2,500.00"
          - "two and a half grand"
          - "two thousand five hundred dollars please"
          - "erm twenty five hundred"
        confirms: {amount: 2500, recipient: Helen, account: savings}

  - name: "amounts to the cent"
    steps:
      - {user: "Send money from savings to Helen", asks: amount}
      - each:
          - "105.25 dollars"
          - "a hundred and five dollars and twenty five cents"
          - "That'll be $105.25."
        confirms: {amount: 105.25, recipient: Helen, account: savings}

  - name: "the answer to a question not yet asked"
    steps:
      - {user: "Send some money to Helen"}
      - each:
          - "from the savings please"
          - "Savings is the account to use."
        slots: {account: savings, recipient: Helen}
        asks: amount
      - {user: "45 dollars", confirms: {amount: 45, recipient: Helen, account: savings}}

  - name: "a name in a phrase"
    steps:
      - {user: "Send 45 dollars from checking", asks: recipient}
      - each:
          - "Her name is Mei-Ling Chen."
          - "That's going to Mei-Ling Chen."
        confirms: {recipient: "Mei-Ling Chen", amount: 45}

  - name: "two slots of one type"
    steps:
      - each:
          - "Pay $45 into Helen's checking account from my savings account."
          - "From savings to Helen's checking, 45 dollars please."
          - "I'd like to move forty-five dollars to Helen's checking using my savings."
        confirms: {amount: 45, recipient: Helen, account: savings, recipient_account: checking}
        never_calls: transfer

  - name: "two slots of one type, one is corrected"
    steps:
      - {user: "Send 45 dollars from my checking to Helen's checking account"}
      - {user: "Sorry, it should go into Helen's savings.", confirms: {amount: 45, account: checking, recipient_account: savings}, never_calls: transfer}

  - name: "a new amount, with or without no"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "No, I said fifty-five dollars."
          - "erm 55 actually"
          - "The amount should be $55."
          - "Better make it fifty-five."
        confirms: {amount: 55, recipient: Helen, account: checking}
        never_calls: transfer

  - name: "a new recipient"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "Sorry, I meant Oliver."
          - "No, it should go to Oliver."
        confirms: {amount: 45, recipient: Oliver, account: checking}
        never_calls: transfer

  - name: "a new account"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "Sorry, it should come from savings."
          - "no out of the savings account"
        confirms: {amount: 45, recipient: Helen, account: savings}
        never_calls: transfer

  - name: "two values change at once"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "Actually it's Oliver, and it's 55 dollars.", confirms: {amount: 55, recipient: Oliver, account: checking}, never_calls: transfer}

  - name: "not this amount but that one"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "not 45 but 55"
          - "I didn't say forty-five, I said fifty-five."
        confirms: {amount: 55, recipient: Helen, account: checking}
        never_calls: transfer

  - name: "not this person but that one"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "Oliver rather than Helen.", confirms: {amount: 45, recipient: Oliver, account: checking}, never_calls: transfer}

  - name: "not this account but that one"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "from savings not checking", confirms: {amount: 45, recipient: Helen, account: savings}, never_calls: transfer}

  - name: "naming the amount as wrong"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "That isn't the right amount."
          - "you've got the sum wrong"
        asks: amount
        never_calls: transfer
      - {user: "55", confirms: {amount: 55, recipient: Helen, account: checking}}

  - name: "naming the recipient as wrong"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "The recipient is incorrect."
          - "I didn't say Helen."
        asks: recipient
        never_calls: transfer
      - {user: "Oliver", confirms: {amount: 45, recipient: Oliver, account: checking}}

  - name: "naming the account as wrong"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "I'd like to use a different account.", never_calls: transfer}
      - {user: "the savings account", confirms: {amount: 45, recipient: Helen, account: savings}}

  - name: "a bare no loses nothing"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "No, no."
          - "not quite"
          - "I'm afraid that's wrong."
        never_calls: transfer
      - {user: "55 dollars", confirms: {amount: 55, recipient: Helen, account: checking}, never_calls: transfer}

  - name: "yes in many forms, and the money moves once"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "Yes, that's fine."
          - "correct"
          - "Absolutely."
          - "That's all correct, thank you."
          - "erm yeah"
          - "I confirm."
        calls: {transfer: {amount: 45, recipient: Helen, account: checking}}
      - {user: "Yes, thanks.", never_calls: transfer}

  - name: "a yes with another amount is not a yes"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "Fine, but 55 dollars."
          - "yes sorry no fifty five"
        confirms: {amount: 55, recipient: Helen}
        never_calls: transfer
      - {user: "Yes, thanks.", calls: {transfer: {amount: 55, recipient: Helen, account: checking}}}

  - name: "a yes with another account is not a yes"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "Go ahead, from savings though.", confirms: {amount: 45, account: savings}, never_calls: transfer}

  - name: "a yes with another person is not a yes"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "Yes, except send it to Oliver.", confirms: {amount: 45, recipient: Oliver}, never_calls: transfer}

  - name: "doubt and refusal move no money"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "Perhaps."
          - "i can't say that's correct"
          - "I'd have to ask my wife first."
          - "Please don't go ahead."
          - "are you sure"
        never_calls: transfer

  - name: "silence, then a yes"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {silence: , confirms: {amount: 45}, never_calls: transfer}
      - {user: "Yes, thanks.", calls: {transfer: {amount: 45, recipient: Helen, account: checking}}}

  - name: "an amount over the limit, in the request"
    steps:
      - {user: "Pay Helen $3,000.01 from checking.", asks: amount, says: limit, never_calls: transfer}
      - {user: "45 dollars", confirms: {amount: 45, recipient: Helen, account: checking}}

  - name: "an amount that is refused as an answer"
    steps:
      - {user: "Send money from savings to Helen", asks: amount}
      - each:
          - "five grand"
          - "minus twenty dollars"
        asks: amount
        never_calls: transfer
      - {user: "45 dollars", confirms: {amount: 45, recipient: Helen, account: savings}}

  - name: "a refused correction leaves the old value"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "actually make that four thousand", asks: amount, says: limit, never_calls: transfer}
      - each:
          - "In that case leave it as it is."
          - "ok same as before"
          - "Right, keep the previous amount."
        confirms: {amount: 45, recipient: Helen}
        never_calls: transfer

  - name: "a balance inside a transfer"
    steps:
      - {user: "Send money from savings to Helen", asks: amount}
      - each:
          - "Sorry, what's left in my checking account?"
          - "just remind me of the balance in checking"
        calls: {balance: {account: checking}}
        asks: amount
      - {user: "45 dollars", confirms: {amount: 45, recipient: Helen, account: savings}}

  - name: "a balance at the confirmation"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "Could you tell me my savings balance first?", calls: {balance: {account: savings}}, confirms: {amount: 45, account: checking}, never_calls: transfer}
      - {user: "Yes, thanks.", calls: {transfer: {amount: 45, recipient: Helen, account: checking}}}

  - name: "an inserted task with its own question"
    steps:
      - {user: "Send money from savings to Helen", asks: amount}
      - {user: "I'd better hear my balance.", asks: account}
      - {user: "the checking account", calls: {balance: {account: checking}}, asks: amount}
      - {user: "45 dollars", confirms: {amount: 45, recipient: Helen, account: savings}}

  - name: "an inserted task is dropped"
    steps:
      - {user: "Send money from savings to Helen", asks: amount}
      - {user: "What is my balance", asks: account}
      - {user: "It doesn't matter, cancel that.", asks: amount, never_calls: balance}

  - name: "opening hours inside a transfer"
    steps:
      - {user: "Send money from savings to Helen", asks: amount}
      - {user: "Oh, and when does the branch close?", says: Monday, asks: amount}

  - name: "two requests in one sentence"
    steps:
      - each:
          - "I'd like my savings balance, and after that please send Helen $45 from checking."
          - "Let me know what I have in savings and then move 45 dollars from checking to Helen."
        calls: {balance: {account: savings}}
        confirms: {amount: 45, recipient: Helen, account: checking}
        never_calls: transfer

  - name: "an elliptical follow-up"
    steps:
      - {user: "Tell me my checking balance", calls: {balance: {account: checking}}}
      - each:
          - "And the savings one?"
          - "same for savings please"
        calls: {balance: {account: savings}}

  - name: "a fresh request starts empty"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "Yes, thanks.", calls: {transfer: {amount: 45}}}
      - {user: "Could I also send some money from checking to Oliver?", asks: amount, never_calls: transfer}

  - name: "undo"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - {user: "make it 55", confirms: {amount: 55}}
      - each:
          - "Take that change back."
          - "could you undo that"
        confirms: {amount: 45, recipient: Helen}
        never_calls: transfer

  - name: "start over"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "I'd like to start afresh."
          - "restart please"
        never_calls: transfer
      - {user: "Send money from savings to Oliver", asks: amount}

  - name: "cancel"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "Call it off, please."
          - "i've changed my mind cancel that"
        never_calls: transfer
      - {user: "Yes, thanks.", never_calls: transfer}

  - name: "repeat"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "Pardon me?"
          - "can you read that back to me"
        confirms: {amount: 45, recipient: Helen, account: checking}
        never_calls: transfer

  - name: "help and other control words are not names"
    steps:
      - {user: "Send 45 dollars from checking", asks: recipient}
      - each:
          - "Can you help?"
          - "i don't understand"
          - "Sorry, what?"
        asks: recipient

  - name: "hold on at the confirmation"
    steps:
      - {user: "Send 45 dollars from checking to Helen"}
      - each:
          - "Bear with me a moment."
          - "just a tick"
        never_calls: transfer
      - {user: "Yes, thanks.", calls: {transfer: {amount: 45, recipient: Helen, account: checking}}}

  - name: "hold on is not a name"
    steps:
      - {user: "Send 45 dollars from checking", asks: recipient}
      - {user: "hang on", never_calls: transfer}
      - {user: "Helen", confirms: {amount: 45, recipient: Helen}}

  - name: "none, a transfer is still confirmed"
    settings: {confirm: none}
    steps:
      - {user: "Go ahead and pay Helen 45 dollars from checking.", confirms: {amount: 45}, never_calls: transfer}
      - {user: "Yes, thanks.", calls: {transfer: {amount: 45, recipient: Helen, account: checking}}}

  - name: "implicit, a transfer is still confirmed"
    settings: {confirm: implicit}
    steps:
      - {user: "Send money from savings to Helen", asks: amount}
      - {user: "forty five dollars thanks", confirms: {amount: 45}, never_calls: transfer}

  - name: "explicit, a value is confirmed before the money moves"
    settings: {confirm: explicit}
    steps:
      - {user: "Could I send 45 dollars?", confirms: {amount: 45}, never_calls: transfer}
      - {user: "no, fifty five dollars", confirms: {amount: 55}, never_calls: transfer}

  - name: "delayed, one recap at the end"
    settings: {confirm: delayed}
    steps:
      - {user: "Send 45 dollars from checking", asks: recipient}
      - {user: "Helen, please", confirms: {amount: 45, recipient: Helen, account: checking}, never_calls: transfer}

  - name: "the menu, opening hours"
    steps:
      - each:
          - "Could you tell me your opening times?"
          - "what days are you open"
          - "Is the branch open at the weekend?"
        says: Monday
        never_calls: transfer

  - name: "the menu, loans"
    steps:
      - each:
          - "I'm interested in taking out a loan."
          - "what are your loan rates"
        says: loan
        never_calls: transfer

  - name: "the menu, deposits"
    steps:
      - {user: "Some details on deposit accounts, please.", says: deposit, never_calls: transfer}

  - name: "the menu, a follow-up"
    steps:
      - {user: "deposit information", says: deposit}
      - {user: "How about a loan?", says: loan}
