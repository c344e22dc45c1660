<?php

function fastcgi_finish_request(): bool {}

function fpm_get_status(): array|false {}
