<?php

declare(strict_types=1);

final class Tree
{
    public function __construct(private ?Tree $left, private ?Tree $right)
    {
    }

    public static function ofDepth(int $depth): Tree
    {
        return $depth === 0 ? new Tree(null, null) : new Tree(self::ofDepth($depth - 1), self::ofDepth($depth - 1));
    }

    public function size(): int
    {
        return $this->left === null ? 1 : 1 + $this->left->size() + $this->right->size();
    }
}

/** Many short-lived binary trees beside one that lasts. */
function trees(int $deepest): void
{
    $lasting = Tree::ofDepth($deepest);
    $nodes = 0;
    for ($depth = 3; $depth <= $deepest; $depth += 2) {
        for ($i = 1 << ($deepest - $depth + 3); $i > 0; $i--) {
            $nodes += Tree::ofDepth($depth)->size();
        }
    }
    echo $nodes, ' ', $lasting->size();
}

interface Expression
{
    /** @param array<string, int> $variables */
    public function evaluate(array $variables): int;
}

final class Literal implements Expression
{
    public function __construct(private readonly int $value)
    {
    }

    public function evaluate(array $variables): int
    {
        return $this->value;
    }
}

final class Variable implements Expression
{
    public function __construct(private readonly string $name)
    {
    }

    public function evaluate(array $variables): int
    {
        return $variables[$this->name];
    }
}

abstract class Operation implements Expression
{
    public function __construct(protected readonly Expression $left, protected readonly Expression $right)
    {
    }
}

final class Sum extends Operation
{
    public function evaluate(array $variables): int
    {
        return $this->left->evaluate($variables) + $this->right->evaluate($variables);
    }
}

final class Product extends Operation
{
    public function evaluate(array $variables): int
    {
        return $this->left->evaluate($variables) * $this->right->evaluate($variables) % 1009;
    }
}

final class Larger extends Operation
{
    public function evaluate(array $variables): int
    {
        return max($this->left->evaluate($variables), $this->right->evaluate($variables));
    }
}

function build_expression(int $depth, int $seed): Expression
{
    if ($depth === 0) {
        return $seed % 3 === 0 ? new Literal($seed % 17) : new Variable($seed % 3 === 1 ? 'x' : 'y');
    }
    $left = build_expression($depth - 1, ($seed * 31 + 7) % 1013);
    $right = build_expression($depth - 1, ($seed * 17 + 3) % 1019);
    return match ($seed % 3) {
        0 => new Sum($left, $right),
        1 => new Product($left, $right),
        2 => new Larger($left, $right),
    };
}

/** Walks one expression of a thousand nodes for many values of its variables. */
function evaluator(int $rounds): void
{
    $expression = build_expression(9, 1);
    $total = 0;
    for ($i = 0; $i < $rounds; $i++) {
        $total += $expression->evaluate(['x' => $i, 'y' => $i % 7]);
    }
    echo $total;
}
