def place_order(size, toppings, when):
    pass
