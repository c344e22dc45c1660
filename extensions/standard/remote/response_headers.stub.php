<?php

function get_headers(string $url, bool $associative = false, $context = null): array|false {}
