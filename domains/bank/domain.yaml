name: bank
about: A telephone bank, on sample data.

settings:
  transfer_limit: 5000.00

memory:
  balances: {checking: 8432.17, savings: 15250.00}

types:
  account:
    values: [{checking: [current, chequing]}, {savings: [saving]}]
  recipient:
    personal: yes
    values: [{yourself: [me, myself, my other account]}]

greeting: Welcome to the telephone bank.

tasks:
  balance:
    about: check a balance
    examples:
      - what's my balance
      - what's the balance (in|of|on|for) my {account} account
      - how much [money] (is|do I have) in my {account} account
      - how much money do I have [left]
      - what is the total in my {account} account
      - what's in my {account} account
      - check my [{account}] account
    slots:
      account:
        ask:
          - Which account, checking or savings?
          - Please say "checking" or "savings".
        confirm: Your {account} account, is that right?
    do: balance
    say: You have {money(result)} in your {account} account.

  transfer:
    about: send money
    examples:
      - send {amount} to {recipient} from my {account} account
      - send {amount} to {recipient}'s {recipient_account} account
      - send money
      - make a (transfer|payment) of {amount}
      - pay {recipient} {amount}
      - take it from my {account} account
    slots:
      account:
        words: [source]
        ask:
          - From which account, checking or savings?
          - Where should the money come from? Please say "checking" or "savings".
      amount:
        type: money
        ask:
          - How much would you like to send?
          - Please say an amount, such as $25 or $12.50.
        refuse:
          - {if: amount == 0, say: "Sorry, I can't send nothing."}
          - if: amount > transfer_limit
            say: Sorry, that's over your transfer limit of {money(transfer_limit)}.
          - if: amount > balances[account]
            say: Sorry, your {account} account has only {money(balances[account])}.
      recipient:
        words: [payee, receiver]
        ask:
          - Who is the money for?
          - Please tell me the name of the person who should get it.
      recipient_account:
        type: account
        words: [destination]
        optional: yes
        any: yes
        refuse:
          - if: recipient == 'yourself' and recipient_account == account
            say: The money is in your {account} account already.
    confirm_at_least: delayed
    recap:
      - if: recipient == 'yourself'
        say: Shall I move {amount} from your {account} account to your other account?
      - if: recipient_account == 'any'
        say: Shall I send {amount} from your {account} account to {recipient}?
      - Shall I send {amount} from your {account} account to {recipient}['s {recipient_account} account]?
    do: transfer
    say: Done. I've sent {amount}, which leaves {money(result)} in your {account} account.

states:
  main:
    say: You can check a balance, send money, or ask for information. What would you like?
    again: Anything else?
    on:
      - hear: [information, I want information, what services do you offer]
        go: information
      - {act: "no", say: "All right. Thank you for calling."}
  information:
    say: Would you like to hear about loans, deposits or our opening hours?
    again: Would you like to hear about anything else?
    listen: 15
    on:
      - {act: "no", go: main}
      - {act: cancel, go: main}
      - {hear: main menu, go: main}

on:
  - hear: [loans, loan rates, "[information on] a (loan|mortgage)", I want to borrow money]
    say: Our personal loans run for one to five years, from 6.9 percent a year.
  - hear: [deposits, information on deposits, what interest do you pay, what is the interest on savings]
    say: A fixed deposit earns 3.2 percent a year, from $500 upwards.
  - hear: [opening (hours|times), when are you open, when do you (open|close), are you open, what are your hours]
    say: We're open Monday to Friday, from 9 am to 5 pm.

help: >
  You can say things like "what's my balance", "send $25 to Maria from checking", or "when are
  you open".

handover:
  say: I'll put you through to a person. Please hold the line.
