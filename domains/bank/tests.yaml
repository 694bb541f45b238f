tests:
  - name: a transfer changes the balance
    steps:
      - {user: "Please pay Tom $32.17 from my checking account", confirms: {amount: 32.17, recipient: Tom}}
      - {user: go ahead, calls: {transfer: {amount: 32.17}}}
      - {user: "How much is left in checking?", says: "$8,400"}

  - name: money moves between one's own accounts
    steps:
      - {user: move $250 from savings to checking, asks: recipient}
      - {user: myself, says: your other account}
      - {user: "yes", calls: {transfer: {account: savings}}}
      - {user: "And my checking balance?", says: "$8,682.17"}

  - name: other currencies and parts of a cent are refused
    steps:
      - {user: send money from savings to Raj}
      - {each: [50 euros, $0.005, "0", minus five dollars], asks: amount, says: Sorry}

  - name: the menu, and a question from it inside a task
    steps:
      - {user: I need some information, says: "loans, deposits"}
      - {user: deposits, says: percent}
      - {user: no thanks, says: What would you like}
      - {user: send money, asks: account}
      - {user: "What time do you close?", says: Friday, asks: account}

  - name: a yes that is not to the transfer sends nothing
    steps:
      - {user: send 100 from checking to Bob, confirms: {amount: 100}}
      - {user: hold on, never_calls: transfer}
      - {user: "ok I'm back", confirms: {amount: 100}, never_calls: transfer}
      - {user: "yes, but first tell me my balance", asks: account, never_calls: transfer}

  - name: an amount changes by another
    steps:
      - {user: transfer 100 from checking, slots: {amount: 100}}
      - {user: Will Smith, confirms: {recipient: Will Smith}}
      - {user: make it 50 more, confirms: {amount: 150}}
      - {user: twenty less, confirms: {amount: 130}}

  - name: between one's own accounts
    steps:
      - {user: send $5 to myself from my checking account, says: your other account}

  - name: two transfers in one sentence
    steps:
      - {user: send 5 to Bob from checking and send 10 to Ann from savings, confirms: {amount: 5}}
      - {user: "yes", calls: {transfer: {recipient: Bob}}, confirms: {amount: 10}}
      - {user: "yes", calls: {transfer: {recipient: Ann, account: savings}}}

  - name: a transfer cannot wait for tomorrow
    steps:
      - {user: send 5 to Bob from checking tomorrow, says: right now, confirms: {amount: 5}}

  - name: dollars and cents without their names
    steps:
      - {user: send twelve fifty to Bob from checking, confirms: {amount: 12.5}}
