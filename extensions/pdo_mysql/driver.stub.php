<?php

// The driver declares nothing of its own.
