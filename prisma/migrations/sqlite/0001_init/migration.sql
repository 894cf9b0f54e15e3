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
    "canonicalOrder" BLOB NOT NULL,
    "capacities" BLOB,
    "labels" TEXT,
    "edges" BLOB NOT NULL,
    CONSTRAINT "Graph_formId_fkey" FOREIGN KEY ("formId") REFERENCES "Form" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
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
);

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
CREATE INDEX "Job_lane_holder_id_idx" ON "Job"("lane", "holder", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Job_lane_key_key" ON "Job"("lane", "key");
