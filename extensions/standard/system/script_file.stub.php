<?php

function get_current_user(): string {}

function getmyuid(): int|false {}

function getmygid(): int|false {}

function getmyinode(): int|false {}

function getlastmod(): int|false {}
