id: common
title: The method that every jurisdiction shares
edition: rfcheck method 1
jurisdiction: false
