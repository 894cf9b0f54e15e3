-- CreateTable
CREATE TABLE "Form" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "hash" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Graph" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "formId" INTEGER NOT NULL,
    "name" TEXT,
    "foldedName" TEXT,
    "vertexCount" INTEGER NOT NULL,
    "edgeCount" INTEGER NOT NULL,
    "maxDegree" INTEGER NOT NULL,
    "warnings" TEXT,
    "createdAt" DATETIME NOT NULL,
    "sweepId" INTEGER,
    "sweepOffset" INTEGER,
    "canonicalOrder" BLOB NOT NULL,
    "capacities" BLOB,
    "labels" TEXT,
    "edges" BLOB NOT NULL,
    CONSTRAINT "Graph_formId_fkey" FOREIGN KEY ("formId") REFERENCES "Form" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Graph_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Result" (
    "formId" INTEGER NOT NULL,
    "question" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "lowerBound" INTEGER NOT NULL,
    "upperBound" INTEGER NOT NULL,
    "nodes" REAL,
    "members" BLOB NOT NULL,

    PRIMARY KEY ("formId", "question"),
    CONSTRAINT "Result_formId_fkey" FOREIGN KEY ("formId") REFERENCES "Form" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

-- CreateTable
CREATE TABLE "Run" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "graphId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "algorithm" TEXT NOT NULL,
    "subsetFraction" REAL,
    "timeLimitSeconds" REAL NOT NULL,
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
    "approximationRatio" REAL,
    "nodes" REAL NOT NULL DEFAULT 0,
    "fractionDone" REAL,
    "elapsedMs" REAL NOT NULL DEFAULT 0,
    "error" TEXT,
    "createdAt" DATETIME NOT NULL,
    "startedAt" DATETIME,
    "finishedAt" DATETIME,
    "members" BLOB,
    "capacities" BLOB,
    "canonicalOrder" BLOB,
    CONSTRAINT "Run_graphId_fkey" FOREIGN KEY ("graphId") REFERENCES "Graph" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Sweep" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "name" TEXT,
    "problems" TEXT NOT NULL,
    "capacity" INTEGER,
    "timeLimitSeconds" REAL NOT NULL,
    "status" TEXT NOT NULL,
    "isOpen" BOOLEAN NOT NULL,
    "graphCount" INTEGER NOT NULL DEFAULT 0,
    "finishedCount" INTEGER NOT NULL DEFAULT 0,
    "unprovedCount" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "createdAt" DATETIME NOT NULL,
    "finishedAt" DATETIME
);

-- CreateTable
CREATE TABLE "SweepPart" (
    "sweepId" INTEGER NOT NULL,
    "offset" INTEGER NOT NULL,
    "graphCount" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,

    PRIMARY KEY ("sweepId", "offset"),
    CONSTRAINT "SweepPart_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) WITHOUT ROWID;

-- CreateTable
CREATE TABLE "SweepBatch" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "sweepId" INTEGER NOT NULL,
    "offset" INTEGER NOT NULL,
    "round" INTEGER NOT NULL DEFAULT 0,
    "crashes" INTEGER NOT NULL DEFAULT 0,
    "text" TEXT NOT NULL,
    CONSTRAINT "SweepBatch_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ValueCount" (
    "sweepId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "value" INTEGER NOT NULL,
    "count" INTEGER NOT NULL,

    PRIMARY KEY ("sweepId", "problem", "value"),
    CONSTRAINT "ValueCount_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) WITHOUT ROWID;

-- CreateTable
CREATE TABLE "Job" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "lane" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "holder" TEXT,
    "leaseUntil" DATETIME,
    "again" BOOLEAN NOT NULL DEFAULT false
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
