"""From an utterance's chart to its acts. `interpreter.py` has the steps on one screen.

examples/     what is compiled from a domain when it loads
clauses/      covers of the chart, and the clauses in each
candidates/   what each clause may do, and the constraints on that
scoring/      features, one score, and how sure it is
acts/         from the chosen candidate to acts
"""
