Creator "domchain"
graph [
  directed 0
  node [ id 1 label "Aue" capacity 2 graphics [ x 1.5 y -2 ] ]
  node [ id 2 label "B&uuml;hl" ]
  node [ id 3 label "Calw" ]
  node [ id 4 label "Daun" ]
  node [ id 5 label "Eutin" ]
  edge [ source 1 target 2 ]
  edge [ source 1 target 3 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 4 ]
  edge [ source 4 target 5 ]
]
