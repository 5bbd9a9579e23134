#!/usr/bin/env bash
# Redraws plots/example.svg, the README's picture, from the program's answer for the paper's example.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

need_packages graphviz
build "$root" "$root/build" eulerank_cli
make_scratch
"$root/build/eulerank" solve "$root/datasets/example.txt" --out "$scratch" >/dev/null
awk -F '\t' '
  BEGIN {
    print "digraph { rankdir=LR; ranksep=0.75; nodesep=0.14; pad=0.1"
    print "node [shape=circle fixedsize=true width=0.34 fontname=Helvetica fontsize=11]"
    print "edge [arrowsize=0.7]"
  }
  FNR == 1 { next }
  FILENAME ~ /ranks.tsv$/ { level[$1] = $3; members[$3] = members[$3] " " $1; next }
  {
    style = FILENAME ~ /dag.tsv$/ ? "color=\"#D55E00\" style=dashed" : "color=\"#0072B2\" penwidth=1.5"
    if (level[$1] > level[$2]) print $2 " -> " $1 " [dir=back " style "]"
    else print $1 " -> " $2 " [" style "]"
  }
  END {
    for (l = 0; l in members; ++l) {
      print "L" l " [shape=plaintext fixedsize=false height=0.2 label=\"level " l "\"]"
      print "{ rank=same; L" l members[l] " }"
      if (l > 0) print "L" l - 1 " -> L" l " [style=invis weight=100]"
    }
    print "}"
  }' "$scratch"/{ranks,eulerian,dag}.tsv | dot -Tsvg | sed '/^<!--.*-->$/d' >"$root/plots/example.svg"
