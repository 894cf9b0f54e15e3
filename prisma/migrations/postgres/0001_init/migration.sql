-- CreateTable
CREATE TABLE "Form" (
    "id" SERIAL NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "Form_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Graph" (
    "id" SERIAL NOT NULL,
    "formId" INTEGER NOT NULL,
    "name" TEXT,
    "foldedName" TEXT,
    "vertexCount" INTEGER NOT NULL,
    "edgeCount" INTEGER NOT NULL,
    "maxDegree" INTEGER NOT NULL,
    "warnings" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "sweepId" INTEGER,
    "sweepOffset" INTEGER,
    "canonicalOrder" BYTEA NOT NULL,
    "capacities" BYTEA,
    "labels" TEXT,
    "edges" BYTEA NOT NULL,

    CONSTRAINT "Graph_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Result" (
    "formId" INTEGER NOT NULL,
    "question" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "lowerBound" INTEGER NOT NULL,
    "upperBound" INTEGER NOT NULL,
    "nodes" DOUBLE PRECISION,
    "members" BYTEA NOT NULL,

    CONSTRAINT "Result_pkey" PRIMARY KEY ("formId","question")
);

-- CreateTable
CREATE TABLE "Run" (
    "id" SERIAL NOT NULL,
    "graphId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "algorithm" TEXT NOT NULL,
    "subsetFraction" DOUBLE PRECISION,
    "timeLimitSeconds" DOUBLE PRECISION NOT NULL,
    "useCache" BOOLEAN NOT NULL,
    "formId" INTEGER NOT NULL,
    "question" TEXT NOT NULL,
    "jobKey" TEXT,
    "owner" TEXT,
    "crashes" INTEGER NOT NULL DEFAULT 0,
    "cancelRequested" BOOLEAN NOT NULL DEFAULT false,
    "status" TEXT NOT NULL,
    "cacheHit" BOOLEAN NOT NULL DEFAULT false,
    "lowerBound" INTEGER,
    "upperBound" INTEGER,
    "approximationRatio" DOUBLE PRECISION,
    "nodes" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "fractionDone" DOUBLE PRECISION,
    "elapsedMs" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "error" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "startedAt" TIMESTAMP(3),
    "finishedAt" TIMESTAMP(3),
    "members" BYTEA,
    "capacities" BYTEA,
    "canonicalOrder" BYTEA,

    CONSTRAINT "Run_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Sweep" (
    "id" SERIAL NOT NULL,
    "name" TEXT,
    "problems" TEXT NOT NULL,
    "capacity" INTEGER,
    "timeLimitSeconds" DOUBLE PRECISION NOT NULL,
    "status" TEXT NOT NULL,
    "isOpen" BOOLEAN NOT NULL,
    "graphCount" INTEGER NOT NULL DEFAULT 0,
    "finishedCount" INTEGER NOT NULL DEFAULT 0,
    "unprovedCount" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "finishedAt" TIMESTAMP(3),

    CONSTRAINT "Sweep_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SweepPart" (
    "sweepId" INTEGER NOT NULL,
    "offset" INTEGER NOT NULL,
    "graphCount" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,

    CONSTRAINT "SweepPart_pkey" PRIMARY KEY ("sweepId","offset")
);

-- CreateTable
CREATE TABLE "SweepBatch" (
    "id" SERIAL NOT NULL,
    "sweepId" INTEGER NOT NULL,
    "offset" INTEGER NOT NULL,
    "round" INTEGER NOT NULL DEFAULT 0,
    "crashes" INTEGER NOT NULL DEFAULT 0,
    "text" TEXT NOT NULL,

    CONSTRAINT "SweepBatch_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ValueCount" (
    "sweepId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "value" INTEGER NOT NULL,
    "count" INTEGER NOT NULL,

    CONSTRAINT "ValueCount_pkey" PRIMARY KEY ("sweepId","problem","value")
);

-- CreateTable
CREATE TABLE "Job" (
    "id" SERIAL NOT NULL,
    "lane" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "holder" TEXT,
    "leaseUntil" TIMESTAMP(3),
    "again" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Job_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Form_hash_key" ON "Form"("hash");

-- CreateIndex
CREATE INDEX "Graph_formId_id_idx" ON "Graph"("formId", "id");

-- CreateIndex
CREATE INDEX "Graph_sweepId_id_idx" ON "Graph"("sweepId", "id");

-- CreateIndex
CREATE INDEX "Run_graphId_id_idx" ON "Run"("graphId", "id");

-- CreateIndex
CREATE INDEX "Run_status_id_idx" ON "Run"("status", "id");

-- CreateIndex
CREATE INDEX "Run_problem_id_idx" ON "Run"("problem", "id");

-- CreateIndex
CREATE INDEX "Run_problem_status_id_idx" ON "Run"("problem", "status", "id");

-- CreateIndex
CREATE INDEX "Run_jobKey_status_idx" ON "Run"("jobKey", "status");

-- CreateIndex
CREATE INDEX "SweepBatch_sweepId_round_id_idx" ON "SweepBatch"("sweepId", "round", "id");

-- CreateIndex
CREATE INDEX "Job_lane_holder_id_idx" ON "Job"("lane", "holder", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Job_lane_key_key" ON "Job"("lane", "key");

-- AddForeignKey
ALTER TABLE "Graph" ADD CONSTRAINT "Graph_formId_fkey" FOREIGN KEY ("formId") REFERENCES "Form"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Graph" ADD CONSTRAINT "Graph_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Result" ADD CONSTRAINT "Result_formId_fkey" FOREIGN KEY ("formId") REFERENCES "Form"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_graphId_fkey" FOREIGN KEY ("graphId") REFERENCES "Graph"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SweepPart" ADD CONSTRAINT "SweepPart_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SweepBatch" ADD CONSTRAINT "SweepBatch_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ValueCount" ADD CONSTRAINT "ValueCount_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE CASCADE ON UPDATE CASCADE;
