"""The sample accounts live in the conversation's memory. A real bank would be called here."""

from decimal import Decimal

from dialog import ActionContext, ActionError

_OWNER = "yourself"


def balance(account: str, context: ActionContext) -> float:
    return float(context.memory["balances"][account])


def transfer(account: str, amount: float, recipient: str, context: ActionContext) -> float:
    """Returns what is left. Sums are done in decimals, so that no cent is gained or lost."""
    balances = {name: Decimal(str(value)) for name, value in context.memory["balances"].items()}
    money = Decimal(str(amount))
    if not 0 < money <= balances[account]:
        raise ActionError("Sorry, your account doesn't cover that amount.", slot="amount")
    balances[account] -= money
    if recipient == _OWNER:
        balances[next(name for name in balances if name != account)] += money
    context.memory["balances"] = {name: float(value) for name, value in balances.items()}
    return float(balances[account])
