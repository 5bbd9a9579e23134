# OR-Tools' minimum-cost flow, for other configs to include. It is left out unless the python3 on
# PATH has it: pip install ortools.
solvers:
  - &ortools
    name: ortools-supply
    command: python3 ../bench/peers/ortools_flow.py supply {graph} {components} {out} {threads}
      {max_levels}
    only_if: [python3, -c, import ortools]
    peer: true
  - <<: *ortools
    name: ortools-circulation
    command: python3 ../bench/peers/ortools_flow.py circulation {graph} {components} {out} {threads}
      {max_levels}
  - <<: *ortools
    name: ortools-supply-whole
    command: python3 ../bench/peers/ortools_flow.py supply {graph} {components} {out} 1
      {max_levels} --whole
  - <<: *ortools
    name: ortools-circulation-whole
    command: python3 ../bench/peers/ortools_flow.py circulation {graph} {components} {out} 1
      {max_levels} --whole
