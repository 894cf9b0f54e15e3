/** All that a client can read of a small store. */
export async function storeContents(server) {
  const solution = `id size vertices optimal lowerBound upperBound approximationRatio
    assignments { vertex dominator } privateNeighbors { vertex neighbor }`;
  const { data, errors } = await server.post(`{
    graphs(first: 500) { nodes { id name canonicalHash vertices edges warnings createdAt
      bestSolution(problem: UPPER_IRREDUNDANCE) { ${solution} } } }
    runs(first: 100) { nodes { id graph { id } problem algorithm subsetFraction status cacheHit error createdAt startedAt finishedAt
      progress { lowerBound upperBound nodes fractionDone elapsedMs } solution { ${solution} } } }
    sweep(id: "sweep_1") { name status graphCount finishedCount unprovedCount distribution(problem: UPPER_IRREDUNDANCE) { value count } }
  }`);
  if (errors) throw new Error(errors[0].message);
  return data;
}
