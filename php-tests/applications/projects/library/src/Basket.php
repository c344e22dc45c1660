<?php

declare(strict_types=1);

namespace Sample\Library;

final class Basket
{
    /** @var array<string, int> */
    private array $counts = [];

    public function __construct(private readonly PriceList $prices)
    {
    }

    public function add(string $article, int $count = 1): static
    {
        $this->counts[$article] = ($this->counts[$article] ?? 0) + $count;
        return $this;
    }

    /** @return array<string, int> */
    public function counts(): array
    {
        return $this->counts;
    }

    public function total(float $discount = 0.0): string
    {
        $cents = 0;
        foreach ($this->counts as $article => $count) {
            $cents += $this->prices->centsFor($article, $count)
                ?? throw new \OutOfBoundsException("No price for $article");
        }
        return number_format($cents * (1 - $discount) / 100, 2);
    }
}
