"""What a clause may do. Nothing here weighs one possibility against another."""
