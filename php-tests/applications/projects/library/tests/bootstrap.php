<?php

require __DIR__ . '/../src/PriceList.php';
require __DIR__ . '/../src/Basket.php';
