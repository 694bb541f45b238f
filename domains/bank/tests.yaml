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
