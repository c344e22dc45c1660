<?php

const WNOHANG = 1;
const WUNTRACED = 2;
const WCONTINUED = 8;
const PRIO_PGRP = 1;
const PRIO_USER = 2;
const PRIO_PROCESS = 0;
const CLONE_NEWNS = 131072;
const CLONE_NEWIPC = 134217728;
const CLONE_NEWUTS = 67108864;
const CLONE_NEWNET = 1073741824;
const CLONE_NEWPID = 536870912;
const CLONE_NEWUSER = 268435456;
const CLONE_NEWCGROUP = 33554432;

function pcntl_fork(): int {}

function pcntl_waitpid(int $process_id, &$status, int $flags = 0, &$resource_usage = []): int {}

function pcntl_wait(&$status, int $flags = 0, &$resource_usage = []): int {}

function pcntl_wifexited(int $status): bool {}

function pcntl_wifstopped(int $status): bool {}

function pcntl_wifcontinued(int $status): bool {}

function pcntl_wifsignaled(int $status): bool {}

function pcntl_wexitstatus(int $status): int|false {}

function pcntl_wtermsig(int $status): int|false {}

function pcntl_wstopsig(int $status): int|false {}

function pcntl_exec(string $path, array $args = [], array $env_vars = []): bool {}

function pcntl_getpriority(?int $process_id = null, int $mode = PRIO_PROCESS): int|false {}

function pcntl_setpriority(int $priority, ?int $process_id = null, int $mode = PRIO_PROCESS): bool {}

function pcntl_unshare(int $flags): bool {}
