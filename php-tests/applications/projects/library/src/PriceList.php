<?php

declare(strict_types=1);

namespace Sample\Library;

interface PriceList
{
    /** Null if the article is unknown. */
    public function centsFor(string $article, int $count = 1): ?int;
}
