"""Draws a transducer in Graphviz's DOT language."""

from nlu.automata.transducer import NOT_FINAL, Transducer


def to_dot(machine: Transducer) -> str:
    lines = ["digraph {", "  rankdir=LR", "  start [shape=point]", "  start -> 0"]
    for number, state in machine.states():
        is_final = state.final_weight != NOT_FINAL
        label = _weighted(str(number), state.final_weight if is_final else 0)
        shape = "doublecircle" if is_final else "circle"
        lines.append(f'  {number} [shape={shape} label="{label}"]')
        labels: dict[int, list[str]] = {}
        for upper, lower, weight, target in state.arcs:
            pair = upper or "ε" if upper == lower else f"{upper or 'ε'}:{lower or 'ε'}"
            escaped = pair.replace("\\", "\\\\").replace('"', '\\"')
            labels.setdefault(target, []).append(_weighted(escaped, weight))
        lines += [f'  {number} -> {to} [label="{" ".join(all_)}"]' for to, all_ in labels.items()]
    return "\n".join([*lines, "}"])


def _weighted(label: str, weight: float) -> str:
    return f"{label}/{weight:g}" if weight else label
