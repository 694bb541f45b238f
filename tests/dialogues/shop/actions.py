import dialog


def hire():
    pass


def pour(drink, size, cups):
    pass


def serve(snack):
    raise dialog.ActionError("They are sold out.", final=True)
