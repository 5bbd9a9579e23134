graph [
  version 2
  directed 1
  node [
    id 0
    name "ash"
  ]
  node [
    id 1
    name "birch"
  ]
  node [
    id 2
    name "cedar"
  ]
  node [
    id 3
    name "elm"
  ]
  node [
    id 4
    name "fir"
  ]
  node [
    id 5
    name "hazel"
  ]
  edge [
    id 1
    source 0
    target 1
  ]
  edge [
    id 7
    source 0
    target 4
  ]
  edge [
    id 2
    source 1
    target 2
  ]
  edge [
    id 9
    source 1
    target 5
  ]
  edge [
    id 3
    source 2
    target 0
  ]
  edge [
    id 4
    source 2
    target 3
  ]
  edge [
    id 5
    source 3
    target 4
  ]
  edge [
    id 6
    source 4
    target 3
  ]
  edge [
    id 8
    source 4
    target 5
  ]
]
