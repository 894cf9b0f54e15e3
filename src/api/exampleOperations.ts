/** What both explorers open with. */
export const exampleOperations = `# Choose an operation by its name, and run it.
# If the server has a token, add the header "authorization" with "Bearer TOKEN".

mutation Solve {
  solve(input: { graph: { family: "queen(7)" }, problem: UPPER_IRREDUNDANCE, waitSeconds: 10 }) {
    id
    status
    cacheHit
    solution {
      size
      optimal
      vertices
      svgUrl
    }
  }
}

mutation PlaceServers {
  solve(
    input: {
      graph: { name: "office", edges: [["hall", "lab"], ["hall", "shop"], ["hall", "desk"], ["desk", "attic"]] }
      problem: CAPACITATED_DOMINATION
      capacities: { default: 2 }
      waitSeconds: 10
    }
  ) {
    solution {
      vertices
      assignments {
        vertex
        dominator
      }
    }
  }
}

# Returns at once. Give its id to Watch.
mutation StartLongRun {
  solve(input: { graph: { family: "queen(12)" }, problem: UPPER_IRREDUNDANCE, timeLimitSeconds: 20 }) {
    id
  }
}

subscription Watch($runId: ID! = "run_1") {
  runProgress(runId: $runId) {
    status
    lowerBound
    upperBound
    nodes
    elapsedMs
  }
}

query History {
  runs(first: 10) {
    totalCount
    nodes {
      id
      problem
      status
      graph {
        name
        vertexCount
      }
      solution {
        size
        optimal
      }
    }
  }
}
`;
