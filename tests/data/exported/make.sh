#!/usr/bin/env bash
# Writes this folder's files: made-up graphs, as the real tools export them. The tests need only
# the files. To run it, install R, Graphviz, LibreOffice, zip, a JDK, Maven, npm and jq, and chess,
# networkx, igraph, pandas, pyarrow, openpyxl and XlsxWriter for Python.
set -euo pipefail
cd "$(dirname "$0")"

python3 - <<'PYTHON'
import json

import chess.pgn
import igraph
import networkx as nx
import pandas as pd
import xlsxwriter

rows = [("ash", "birch", 3), ("birch", "cedar", 1), ("cedar", "ash", 2), ("cedar", "elm", 5),
        ("elm", "fir", 1), ("fir", "elm", 4), ("ash", "fir", 2), ("fir", "hazel", 1),
        ("birch", "hazel", 6)]
graph = nx.DiGraph()
graph.add_weighted_edges_from(rows)
nx.set_edge_attributes(graph, "a b", "kind")
nx.write_edgelist(graph, "networkx-edgelist.txt")
nx.write_edgelist(graph, "networkx-edgelist.csv", delimiter=",")
nx.write_adjlist(graph, "networkx-adjlist.txt")
nx.write_gexf(graph, "networkx.gexf")
with open("networkx.json", "w") as file:
    json.dump(nx.node_link_data(graph), file)

frame = pd.DataFrame(rows, columns=["who", "whom", "times"])
frame.to_csv("pandas-index.csv")
frame.to_parquet("pandas.parquet")
frame.to_feather("pandas.feather")
nx.to_pandas_adjacency(graph).to_csv("pandas-adjacency.csv")
pd.crosstab(frame.who, frame.whom, margins=True).to_csv("pandas-crosstab.csv")
frame.insert(0, "played", pd.date_range("2021-03-01", periods=len(rows)))
frame = frame.rename(columns={"who": "winner", "whom": "loser"})
frame.to_excel("openpyxl.xlsx", engine="openpyxl", startrow=1, startcol=1)
nx.to_pandas_adjacency(graph).to_excel("xlsxwriter-matrix.xlsx", engine="xlsxwriter")
with pd.ExcelWriter("two-sheets.xlsx") as book:
    frame.to_excel(book, sheet_name="2021")
    frame.to_excel(book, sheet_name="2022")

with xlsxwriter.Workbook("libreoffice.xlsx") as book:
    sheet = book.add_worksheet("edges")
    for number, row in enumerate([("source", "target", "weight"), *rows]):
        sheet.write_row(number, 0, row)
    chart = book.add_chart({"type": "column"})
    chart.add_series({"values": "=edges!$C$2:$C$10"})
    sheet.insert_chart("E2", chart)
    sheet.write_comment("A2", "a comment")
    sheet.print_area("A1:C10")

named = igraph.Graph.TupleList(rows, directed=True, weights=True)
named.write_graphml("igraph.graphml")
named.write_gml("igraph.gml")
named.write_dot("igraph-named.dot")

with open("chess.pgn", "w") as file:
    for white, black, result in [("Ash, A", "Birch, B", "1-0"), ("Ash, A", "Cedar, C", "0-1"),
                                 ("Birch, B", "Cedar, C", "1/2-1/2"), ("Cedar, C", "Ash, A", "*")]:
        game = chess.pgn.Game()
        game.headers.update(White=white, Black=black, Result=result, WhiteElo="1500")
        game.add_variation(chess.Move.from_uci("e2e4"), comment="[%clk 0:03:00]")
        print(game, end="\n\n", file=file)
PYTHON

Rscript - <<'R'
edges <- read.csv("pandas-index.csv")[, 2:4]
write.table(edges, "r-table.txt")
write.table(edges, "r-table-unquoted.tsv", quote = FALSE, sep = "\t")
write.csv2(edges, "r-csv2.csv")
wins <- as.matrix(read.csv("pandas-adjacency.csv", row.names = 1))
diag(wins) <- NA
write.table(wins, "r-matrix.txt")
write.csv(wins, "r-matrix-dashes.csv", na = "-", row.names = FALSE)
R

soffice --headless --convert-to xlsx --outdir saved libreoffice.xlsx
mv saved/libreoffice.xlsx . && rmdir saved

gv2gml ../everyday/igraph.dot >graphviz.gml
rm -f encrypted.zip && zip -q -P open encrypted.zip pandas-index.csv

# A made-up shop, whose parts cart and pay need each other, and pay needs mail.
here=$PWD
shop=$(mktemp -d)
trap 'rm -rf "$shop"' EXIT
cd "$shop"

echo 'package shop.cart; public class Cart { shop.pay.Pay pay; }' >Cart.java
echo 'package shop.pay; public class Pay { shop.cart.Cart cart; shop.mail.Mail mail; }' >Pay.java
echo 'package shop.mail; public class Mail {}' >Mail.java
javac -d classes ./*.java
jar --create --file shop.jar -C classes .
jdeps shop.jar >"$here/jdeps.txt"
jdeps --dot-output . shop.jar
cp shop.jar.dot "$here/jdeps.dot"

# Not by madge itself, but in the form of its --json.
jq . >"$here/madge.json" <<<'{"cart.js": ["pay.js"], "mail.js": [], "pay.js": ["cart.js", "mail.js"]}'

# pom NAME CONTENT. Maven allows no cycle, so here pay does not need cart.
pom() {
  mkdir -p "$1"
  echo "<project><modelVersion>4.0.0</modelVersion>$(coordinates "$1")$2</project>" >"$1/pom.xml"
}
coordinates() { echo "<groupId>shop</groupId><artifactId>$1</artifactId><version>1</version>"; }
needs() { echo "<dependencies><dependency>$(coordinates "$1")</dependency></dependencies>"; }
pom cart "$(needs pay)"
pom pay "$(needs mail)"
pom mail ""
pom all "<packaging>pom</packaging><modules>$(printf '<module>../%s</module>' cart pay mail)</modules>"
tree=(mvn --batch-mode --file all org.apache.maven.plugins:maven-dependency-plugin:3.5.0:tree)
"${tree[@]}" -DoutputType=dot >"$here/maven-dot.log"
"${tree[@]}" >"$here/maven-tree.log"
"${tree[@]}" -DoutputType=dot -DoutputFile="$shop/maven.dot" -DappendOutput >/dev/null
cp maven.dot "$here"

# package FOLDER NAME DEPENDENCIES
package() {
  mkdir -p "$1"
  echo "{\"name\": \"$2\", \"version\": \"1.0.0\", \"dependencies\": {$3}}" >"$1/package.json"
}
package . cart '"pay": "1"'
package node_modules/pay pay '"mail": "1"'
package node_modules/mail mail ''
npm ls --all --unicode | sed "s|$shop|/shop|" >"$here/npm-ls.txt"
