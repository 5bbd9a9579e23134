Creator "igraph version 1.0.0 Fri Dec 18 23:31:00 2026"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    name "ash"
  ]
  node
  [
    id 1
    name "birch"
  ]
  node
  [
    id 2
    name "cedar"
  ]
  node
  [
    id 3
    name "elm"
  ]
  node
  [
    id 4
    name "fir"
  ]
  node
  [
    id 5
    name "hazel"
  ]
  edge
  [
    source 0
    target 1
    weight 3
  ]
  edge
  [
    source 1
    target 2
    weight 1
  ]
  edge
  [
    source 2
    target 0
    weight 2
  ]
  edge
  [
    source 2
    target 3
    weight 5
  ]
  edge
  [
    source 3
    target 4
    weight 1
  ]
  edge
  [
    source 4
    target 3
    weight 4
  ]
  edge
  [
    source 0
    target 4
    weight 2
  ]
  edge
  [
    source 4
    target 5
    weight 1
  ]
  edge
  [
    source 1
    target 5
    weight 6
  ]
]
