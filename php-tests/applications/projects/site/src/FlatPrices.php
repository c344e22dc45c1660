<?php

declare(strict_types=1);

namespace Sample\Site;

use Sample\Library\PriceList;

final class FlatPrices implements PriceList
{
    public function centsFor(string $article, int $count = 1): ?int
    {
        return 250 * $count;
    }
}
