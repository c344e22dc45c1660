<?php

namespace Sample\Library;

use PHPUnit\Framework\TestCase;

final class BasketTest extends TestCase
{
    public function discounts(): iterable
    {
        yield 'none' => [0.0, '1,500.00'];
        yield 'a third' => [1 / 3, '1,000.00'];
        yield 'all' => [1.0, '0.00'];
    }

    /** @dataProvider discounts */
    public function testDiscount(float $discount, string $total): void
    {
        $prices = $this->createStub(PriceList::class);
        $prices->method('centsFor')->willReturnCallback(fn (string $article, int $count) => 50_000 * $count);
        $this->assertSame($total, (new Basket($prices))->add('desk', 3)->total($discount));
    }

    public function testAsksOncePerArticle(): void
    {
        $prices = $this->createMock(PriceList::class);
        $prices->expects($this->once())->method('centsFor')->with('tea', $this->greaterThan(1))->willReturn(700);
        $this->assertSame('7.00', (new Basket($prices))->add('tea')->add('tea')->total());
    }

    public function testUnknownArticle(): void
    {
        $this->expectException(\OutOfBoundsException::class);
        $this->expectExceptionMessageMatches('/^No price for crème$/u');
        (new Basket($this->createStub(PriceList::class)))->add('crème')->total();
    }

    /** @runInSeparateProcess */
    public function testInAnotherProcess(): void
    {
        $this->expectOutputString('0.00');
        echo (new Basket($this->createStub(PriceList::class)))->total();
    }

    public function testFailsToShowADifference(): void
    {
        $basket = (new Basket($this->createStub(PriceList::class)))->add('tea', 2)->add('<cups> & saucers');
        $this->assertEquals(['tea' => 3, 'pot' => 1], $basket->counts());
    }

    public function testIsSkipped(): void
    {
        $this->markTestSkipped('To show in the log');
    }
}
