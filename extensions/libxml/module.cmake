phorc_module(xml EXTENSIONS libxml dom simplexml xml xmlreader xmlwriter PACKAGES libxml-2.0)
